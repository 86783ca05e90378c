"""Typesets formulas from their own parse tree: one layout, written out as MathML, typst or LaTeX."""
