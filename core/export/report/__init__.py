"""`report.pdf`. Its writer is in `document.py`, so that `options.py` loads without matplotlib."""
