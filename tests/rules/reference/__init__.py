"""A second implementation of the crankshaft rules, written from the rule text and not from the rule files.

It never imports ruleengine. A design is a flat mapping of field ids to plain values in mm, MPa, N, N*m and degrees.
"""
