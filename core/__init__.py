"""The model, the search and the files. Nothing here imports QGIS or Qt."""
