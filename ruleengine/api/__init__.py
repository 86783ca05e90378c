"""The Python API. What `ruleengine` exports from here is a promise; the rest is not."""
