"""What an auditor asks: do the claims hold, and if not, why."""
