"""What surrounds the text: the summary, and the OLE wrapper of a template."""

from datetime import datetime

from tests.golden.cases import case
from tests.support.wp6.characters import bold, font_descriptor, point_size
from tests.support.wp6.file import document, summary
from tests.support.wp6.ole import compound_file
from tests.support.wp6.references import link
from tests.support.wp6.stream import packet


@case()
def wp6_summary():
    fields = summary(
        (17, "Lease of the north warehouse"),
        (5, "Counsel"),
        (46, "Commercial leases"),
        (26, "lease, warehouse"),
        (14, datetime(1997, 3, 14, 9, 30)),
        (12, "Tenant"),
        (15, datetime(1997, 4, 1)),
        (101, "Shelf 12", "Location"),
    )
    return document("A document with a summary.", packets=[fields])


@case(extension=".wpt")
def wp6_ole_template():
    return compound_file(document("A template in a ", bold("compound"), " file.", minor_version=2))


@case()
def wp6_native_font_and_long_name():
    native = packet(0x35, point_size(12), children=[font_descriptor("David Regular")])
    return document("See ", link("the lease", file="LEASEO~1.WPD", long_name="Lease of 1997.wpd"), packets=[native])
