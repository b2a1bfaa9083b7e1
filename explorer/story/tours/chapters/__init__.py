"""The parts that tours are made of."""
