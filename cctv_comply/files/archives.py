"""Looking into an XLSX or DOCX file before a library unpacks it."""

from __future__ import annotations

import io
import zipfile

from cctv_comply.files import limits
from cctv_comply.files.problems import Place, refusal

_OLD_OFFICE = b"\xd0\xcf\x11\xe0"  # also the wrapper of an encrypted file


def open_archive(data: bytes, source: str, kind: str) -> zipfile.ZipFile:
    """The archive, if it is one and within the limits. `kind` is XLSX or DOCX."""
    place = Place(source)
    if not data:
        raise refusal("the file is empty", place)
    if data.startswith(_OLD_OFFICE):
        hint = f"save it as {kind}, without a password"
        raise refusal("the file is encrypted, or in an older Office format", place, hint)
    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
    except (zipfile.BadZipFile, NotImplementedError, ValueError):
        cause = "it is cut off or damaged" if data.startswith(b"PK") else "only its name says so"
        raise refusal(f"this is not a readable {kind} file: {cause}", place) from None
    members = archive.infolist()
    if len(members) > limits.ARCHIVE_MEMBERS:
        raise refusal(
            f"the file has more parts than the limit of {limits.ARCHIVE_MEMBERS:,}", place
        )
    # zipfile reads no more of a member than its stated size, so the sum is a true bound.
    if sum(member.file_size for member in members) > limits.UNPACKED_BYTES:
        most = limits.UNPACKED_BYTES // limits.MIB
        raise refusal(f"unpacked, the file is larger than the limit of {most} MiB", place)
    return archive
