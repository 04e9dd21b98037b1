"""True geometry from lines: tangents, curves and clothoids in plan, grades and parabolas above."""
