"""Reads the folders of runs, sweeps and comparisons. docs/traces.md describes their files."""

import io
import json
import warnings
import zlib
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from cnoma._errors import BadInputError
from cnoma._overrides import PathLike

if TYPE_CHECKING:
    import pandas as pd

_NEWEST_RUN_FORMAT = 2
_NEWEST_CAMPAIGN_FORMAT = 1
_CAMPAIGN_TABLES = ("results", "means", "comparison", "failures")


class Tables(Mapping[str, "pd.DataFrame"]):
    """A folder's CSV files by name, such as ``throughput``. Each is read when first asked for."""

    def __init__(
        self, files: Mapping[str, Path], sizes: Mapping[str, int] | None, keeps: object
    ) -> None:
        self._files = {name: file for name, file in files.items() if file.is_file()}
        self._sizes = sizes
        self._read: dict[str, pd.DataFrame] = {}
        # A temporary folder is deleted when the last reference to this object goes.
        self._keeps = keeps

    def __getitem__(self, name: str) -> "pd.DataFrame":
        if name not in self._files:
            raise KeyError(f"there is no table {name!r}; the tables are {', '.join(self)}")
        if name not in self._read:
            self._read[name] = _read_table(self._files[name], self._sizes)
        return self._read[name]

    def __contains__(self, name: object) -> bool:
        return name in self._files

    def __iter__(self) -> Iterator[str]:
        return iter(self._files)

    def __len__(self) -> int:
        return len(self._files)

    def __repr__(self) -> str:
        return f"Tables({', '.join(self)})"


class Run:
    """A run's folder.

    Attributes:
        summary: The keys of summary.json. It is empty unless the run is ``finished``.
        tables: The traces, such as ``tables["users"]``.
        manifest: The seed, the run number, the scheduler and the carrier.
    """

    def __init__(self, folder: Path, keeps: object = None) -> None:
        self.folder = folder = folder.absolute()
        self.manifest = _read_json(folder / "manifest.json", _NEWEST_RUN_FORMAT)
        self.finished = (folder / "summary.json").is_file()
        self.summary = _read_json(folder / "summary.json") if self.finished else {}
        files = {
            key.removesuffix("_file"): folder / name
            for key, name in self.manifest.items()
            if key.endswith("_file")
        }
        sizes = None
        if self.finished:
            ends = folder / "trace-ends.json"
            sizes = _read_json(ends) if ends.is_file() else {}
        else:
            warnings.warn(
                f"{folder}: the run is unfinished, so it has no summary, and its traces may end "
                "within an interval; 'cnoma resume' finishes it",
                stacklevel=3,
            )
        self.tables = Tables(files, sizes, keeps)

    def __repr__(self) -> str:
        return f"Run({str(self.folder)!r}, {self.tables!r})"


class Campaign:
    """The folder of a sweep, a comparison or a study. docs/campaigns.md describes its tables."""

    def __init__(self, folder: Path, keeps: object = None) -> None:
        self.folder = folder = folder.absolute()
        self._campaign = _read_json(folder / "campaign.json", _NEWEST_CAMPAIGN_FORMAT)
        self._keeps = keeps
        self.tables = Tables({name: folder / f"{name}.csv" for name in _CAMPAIGN_TABLES}, {}, keeps)

    @property
    def results(self) -> "pd.DataFrame":
        """A row for each finished run, with the varied settings and the run's summary."""
        return self.tables["results"]

    @property
    def means(self) -> "pd.DataFrame":
        """A row for each point and metric, with the mean and its 95% interval."""
        return self.tables["means"]

    @property
    def comparison(self) -> "pd.DataFrame":
        """As ``means``, with the paired gain over the first scheduler. A sweep has none."""
        return self.tables["comparison"]

    def runs(self) -> Iterator[tuple[dict[str, str], Run]]:
        """Each finished run, with the values of the varied settings."""
        for point in self._campaign["points"]:
            values = dict(zip(self._campaign["varied"], point["values"], strict=True))
            for summary in sorted((self.folder / point["folder"]).glob("run-*/summary.json")):
                yield values, Run(summary.parent, self._keeps)

    def __repr__(self) -> str:
        return f"Campaign({str(self.folder)!r}, {self.tables!r})"


def load(folder: PathLike) -> Run | Campaign:
    """Opens a stored run, sweep, comparison or study. It needs no simulator."""
    path = Path(folder).expanduser()
    if (path / "campaign.json").is_file():
        return Campaign(path)
    if (path / "manifest.json").is_file():
        return Run(path)
    fault = "holds neither a run nor a sweep" if path.is_dir() else "no such folder"
    raise BadInputError(f"{path}: {fault}")


def _read_json(file: Path, newest_format: int | None = None) -> dict[str, Any]:
    try:
        fields = json.loads(file.read_bytes())
    except (OSError, ValueError) as error:
        raise BadInputError(f"{file} cannot be read: {error}") from None
    if not isinstance(fields, dict) or (newest_format and "format" not in fields):
        raise BadInputError(f"{file} was not written by cnoma")
    if newest_format and fields["format"] > newest_format:
        raise BadInputError(
            f"{file}: has format {fields['format']}; this cnoma reads formats up to {newest_format}"
        )
    return fields


def _read_table(file: Path, sizes: Mapping[str, int] | None) -> "pd.DataFrame":
    """Reads a CSV file. ``sizes`` has the bytes that were written, or is None in mid-run."""
    # Importing pandas is slow, and a policy or an environment never needs it.
    import pandas as pd

    size = file.stat().st_size
    # Release 1 noted only a trace's length before its closing rows.
    written = sizes.get(f"{file.name} closed_bytes", sizes.get(file.name, 0)) if sizes else 0
    if size < written:
        raise BadInputError(f"{file}: is cut short; it has {size} of the run's {written} bytes")
    try:
        table = pd.read_csv(
            io.BytesIO(_whole_lines(file)) if sizes is None else file,
            dtype={"group": str},
            # A group may be called NA or null.
            keep_default_na=False,
            na_values=[""],
            float_precision="round_trip",
            low_memory=False,
        )
    except (ValueError, EOFError, OSError, zlib.error) as error:
        if sizes is None and isinstance(error, pd.errors.EmptyDataError):
            return pd.DataFrame()
        raise BadInputError(f"{file} cannot be read: {error}") from None
    for name in table.columns:
        # The apostrophe keeps a spreadsheet from taking a text for a formula.
        if len(table) and pd.api.types.is_string_dtype(table[name].dropna()):
            table[name] = table[name].str.removeprefix("'")
    return table


def _whole_lines(file: Path) -> bytes:
    """The lines of a trace that may end in mid-row, or in the middle of a gzip member."""
    data = file.read_bytes()
    if file.suffix == ".gz":
        members = []
        while data:
            member = zlib.decompressobj(wbits=zlib.MAX_WBITS | 16)
            members.append(member.decompress(data))
            data = member.unused_data
        data = b"".join(members)
    return data[: data.rfind(b"\n") + 1]
