"""Mock and online exams: papers, attempts, answers and marks."""
