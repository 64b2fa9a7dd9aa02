"""Rewrites that shorten an array program whose inputs keep within known ranges."""
