"""The tests of errors hold that a message can be told in German and French, with no English left."""

import re

from report_engine.inputs.errors import InputError
from report_engine.inputs.messages import Listed, Message
from tests.support import study_of

# None of these is also a German or a French word.
_ENGLISH = re.compile(
    r"\b(the|is|are|of|and|or|with|for|but|has|no|not|that|this|one|found|wanted|such|nothing|value|number|key"
    r"|list|mapping|length|mass|time|torque|pure|table|choice|step|move|ratings?|by|unknown|missing|cannot)\b"
)
_USERS_TEXT = re.compile(r"„.*?“|«.*?»|(?<!\w)'.*?'(?!\w)|\S*\w-\w\S*|(?:hier bekannt|connues ici).*")
"""What is quoted is the user's own, and so are paths, names such as parallel-key, and a list of known keys."""


def problems_of(case):
    """Give the errors of a case, or else its warnings."""
    try:
        return study_of(case).loaded.warnings
    except InputError as error:
        return error.problems


def keys_in(slot):
    """Give the key of a message, and those of all messages within it."""
    if isinstance(slot, Message):
        return {slot.key}.union(*map(keys_in, slot.slots.values()))
    return set().union(*map(keys_in, slot.entries)) if isinstance(slot, Listed) else set()


def is_translated(message):
    if not isinstance(message, Message) or "problems.foreign" in keys_in(message):
        return False
    told = message.told_in("de"), message.told_in("fr")
    return message not in told and not any(_ENGLISH.search(_USERS_TEXT.sub("", one)) for one in told)


def assert_translated(problems, key):
    """Hold that one of the problems has this key, and that all of them are translated."""
    messages = [problem.message for problem in problems]
    assert [message for message in messages if not is_translated(message)] == []
    assert key in set().union(*map(keys_in, messages)), messages
