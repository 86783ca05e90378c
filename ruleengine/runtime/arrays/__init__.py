"""Many designs at once. It mirrors the evaluation of one design, and a test holds the two to the same results."""
