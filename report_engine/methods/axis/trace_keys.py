"""The keys of a trace."""

from typing import Annotated, Any

from pydantic import Discriminator, Tag, create_model

from ...inputs import fields
from ...inputs.fields import key
from ...inputs.model import Model


class _ChannelKeys(Model):
    unit: fields.Name | None = key("The unit of its numbers, if the file does not say it.", "Nm", None)
    reversed: fields.Flag | None = key("Whether its sign is to be turned round.", True, None)


_FROM: dict[str, Any] = {"from": (fields.Words, key("The heading in the file.", "M"))}  # a keyword of Python
ChannelEntry = create_model("ChannelEntry", __base__=_ChannelKeys, **_FROM)

_Channel = Annotated[
    Annotated[fields.Words, Tag("<or heading>")] | Annotated[ChannelEntry, Tag("<or entry>")],  # type: ignore[valid-type]
    Discriminator(lambda found: "<or entry>" if isinstance(found, dict) else "<or heading>"),
]


class Trace(Model):
    file: fields.Name = key("A CSV or XLSX file, relative to the case.", "run.csv", files=fields.TABLES)
    sheet: fields.Words | None = key("The workbook's sheet.", "Run 2", None, rare=True)
    encoding: fields.Encoding | None = key(
        "The code page of a CSV file that is not Unicode.", "windows-1250", None, rare=True
    )
    time: _Channel | None = key("The column of the times. TwinCAT Scope's export needs none.", "t [s]", None)
    speed: _Channel = key("The column of the output speed.", "n [1/min]")
    torque: _Channel = key("The column of the output torque.", "T [Nm]")
    radial_force: _Channel | None = key("The column of the radial force.", "Fr [N]", None)
    axial_force: _Channel | None = key("The column of the axial force.", "Fa [N]", None)
    inertia: fields.Inertia = key("The load's inertia at the gearbox output.", "0.13 kgm²")
    rest: fields.Speed | None = key(
        "Below this speed the axis is at rest. Absent: 1 % of the peak.", "2 rpm", None, rare=True
    )
    smooth: fields.Duration | None = key("The width of a moving mean of the speed.", "5 ms", None, rare=True)
    trust_sign: fields.Flag | None = key("Whether the torque does run against the acceleration.", True, None, rare=True)


class ReadTrace(Trace):
    """With its file read. A case cannot have the further keys; the reserves grow the two factors."""

    samples: Any
    attached_as: str
    load_factor: fields.Size
    speed_factor: fields.Size
