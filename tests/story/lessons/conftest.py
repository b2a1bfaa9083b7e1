import pytest

from explorer.story.lessons.course import LESSONS


@pytest.fixture(scope="session")
def stories():
    return {key: lesson.story() for key, lesson in LESSONS.items()}
