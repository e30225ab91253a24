"""What pension funds and national insurance schemes share."""
