"""Open the notebooks in JupyterLab, with the measurements if they are at hand."""

import os
import sys

from jupyterlab.labapp import main

from . import ROOT
from .data import offer_measurements

# Grading uses nbgrader as a library, but it also installs menus. These settings turn them off.
SETTINGS = ROOT / "tools" / "lab-settings"

if __name__ == "__main__":
    offer_measurements()
    folders = [str(SETTINGS), os.environ.get("JUPYTER_CONFIG_PATH")]
    os.environ["JUPYTER_CONFIG_PATH"] = os.pathsep.join(filter(None, folders))
    main(["book", *sys.argv[1:]])
