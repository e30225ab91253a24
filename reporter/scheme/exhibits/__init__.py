"""Exhibits that pension funds and national insurance schemes share."""
