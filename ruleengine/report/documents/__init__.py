"""What each report says, as blocks that no format owns."""
