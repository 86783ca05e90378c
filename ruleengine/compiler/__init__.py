"""From rule and edition files to a checked, executable plan."""
