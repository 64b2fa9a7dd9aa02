"""Simulated plants with ordinary events earn what a separate calculation gives, and are not questioned."""

from benchmarks.honest_plants import trial


def test_honest_plants_earn_their_credits_without_a_finding():
    trials = [trial(seed) for seed in range(20)]
    assert max(gap for gap, _ in trials) < 0.0005  # t CO2e for a tonne of capacity, which earns about 2
    assert sum(bool(rules) for _, rules in trials) <= 1
