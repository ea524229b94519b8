"""These helpers check that a message leaves no English in its German and its French."""

import re

from report_engine.inputs.messages import Listed, Message

# None of these is a word of German or French, and no test's file has one in a cell that a message quotes.
ENGLISH = re.compile(
    r"""\b(?:the|is|are|has|have|it|its|of|and|or|not|no|none|with|without|for|from|to|by|at|but|that|which|than
    |found|wanted|such|more|least|most|one|row|rows|line|lines|column|columns|cell|cells|sheet|file|heading|number
    |unit|comma|footnote|check|actual|limit|variant|selected|method|pass|warning|incomplete|fail)\b""",
    re.X,
)
# A library's own text, a file's path and a correction's sentence stay as they are, inside a translated sentence.
ENGLISH_SLOTS = {
    ("problems.foreign", "text"),
    ("problems.at", "place"),
    ("verify.corrected", "correction"),
    ("verify.corrected_in_parts", "correction"),
}
EXAMPLE_OF_YAML = re.compile(r"\{.*\}|'\w+: \w+'")


def keys_in(value):
    """Give the key of a message, with those of the messages in its slots."""
    if isinstance(value, Message):
        return {value.key}.union(*map(keys_in, value.slots.values()))
    return set().union(*map(keys_in, value.entries)) if isinstance(value, Listed) else set()


def without_english_slots(value):
    if not isinstance(value, Message):
        return value
    slots = {
        name: "…" if (value.key, name) in ENGLISH_SLOTS else without_english_slots(content)
        for name, content in value.slots.items()
    }
    return Message(value.key, **slots)


def assert_translated(messages, key):
    """Assert that `key` is among the messages, and that each of them is all German and all French."""
    assert [message for message in messages if not isinstance(message, Message)] == []
    assert key in set().union(*map(keys_in, messages))
    for message in messages:
        assert message.key != "problems.foreign"
        for language in "de", "fr":
            told = without_english_slots(message).told_in(language, lambda key: "[Feld]")
            assert not ENGLISH.search(EXAMPLE_OF_YAML.sub("", told)), told
