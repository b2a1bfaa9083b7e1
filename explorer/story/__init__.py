"""Engine events turned into chapters, narration, pseudocode lines, questions and lessons."""
