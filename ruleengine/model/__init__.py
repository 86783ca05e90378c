"""The immutable things that the other layers pass around."""
