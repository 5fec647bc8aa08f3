"""Has LibreOffice update every field and index of some documents, and print each to a PDF beside it.

Run it with a Python that has the `uno` module: update_fields.py PROFILE_FOLDER DOCUMENT...
"""

import subprocess
import sys
import time
import uuid
from pathlib import Path

import uno
from com.sun.star.beans import PropertyValue
from com.sun.star.connection import NoConnectException


def connect(address, office):
    local = uno.getComponentContext()
    resolver = local.ServiceManager.createInstanceWithContext("com.sun.star.bridge.UnoUrlResolver", local)
    while office.poll() is None:
        try:
            context = resolver.resolve(f"uno:{address}StarOffice.ComponentContext")
            return context.ServiceManager.createInstanceWithContext("com.sun.star.frame.Desktop", context)
        except NoConnectException:
            time.sleep(0.1)
    sys.exit("LibreOffice ended before it could be reached")


def update(desktop, path):
    document = desktop.loadComponentFromURL(path.as_uri(), "_blank", 0, (PropertyValue(Name="Hidden", Value=True),))
    indexes = document.getDocumentIndexes()
    for _ in range(2):  # a rebuilt table may move what follows it
        document.refresh()
        for number in range(indexes.getCount()):
            indexes.getByIndex(number).update()
        document.getTextFields().refresh()
    document.storeToURL(f"{path.as_uri()}.pdf", (PropertyValue(Name="FilterName", Value="writer_pdf_Export"),))
    document.close(True)


def main(profile, *documents):
    address = f"pipe,name=wp2docx-{uuid.uuid4().hex};urp;"
    own_profile = f"-env:UserInstallation={Path(profile).as_uri()}"
    with subprocess.Popen(["soffice", own_profile, "--headless", "--norestore", f"--accept={address}"]) as office:
        desktop = connect(address, office)
        try:
            for document in documents:
                update(desktop, Path(document))
        finally:
            desktop.terminate()


if __name__ == "__main__":
    main(*sys.argv[1:])
