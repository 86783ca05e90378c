"""Questions that take more than one evaluation, or more than one edition."""
