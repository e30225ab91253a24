"""What `reporter explain` says about members."""
