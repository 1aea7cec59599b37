"""Runs in FreeCAD's console program, which it passes off as the mock-up that RCD_PREFIX and RCD_HOME describe."""

import os
import sys
import traceback

import FreeCAD

try:
    sys.path.insert(0, os.environ["RCD_ROOT"])
    from RCDeformation.gui import fetching

    sys.prefix, FreeCAD.getHomePath = os.environ["RCD_PREFIX"], lambda: os.environ["RCD_HOME"] + "/"
    os.environ["PATH"] = os.environ["RCD_PATH"]
    if proxy := os.environ.get("RCD_PROXY"):
        settings = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Addons")
        settings.SetString("proxy_type", "custom")
        settings.SetString("proxy_host", proxy)
    os.write(1, fetching.fetch(["scipy", "shapely"]).encode())
except BaseException:
    os.write(2, traceback.format_exc().encode())
os._exit(0)
