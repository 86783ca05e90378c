"""From files and typed text to values that know where they came from."""
