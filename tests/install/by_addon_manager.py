"""Runs in FreeCAD's console program: drives the Addon Manager's own installer, and writes down what it understood.

The manager's window is never opened, as that would fetch the online catalogue.
"""

import json
import os
import sys
import traceback
from pathlib import Path

import FreeCAD


def _install_in_0_20(addon):
    sys.path.append(os.environ["RCD_GITPYTHON"])
    import addonmanager_workers

    assert addonmanager_workers.have_git  # or it would try to download a ZIP file
    addonmanager_workers.InstallWorkbenchWorker(addon).run()


def _install_in_1(addon):
    from addonmanager_installer import AddonInstaller, InstallationMethod

    # FreeCAD 1.1 uses git only for the add-ons named here.
    FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Addons").SetString("force_git_in_repos", addon.name)
    # Given no list of allowed packages, it would download one.
    assert AddonInstaller(addon, allow_list=[]).run(InstallationMethod.GIT)


def install():
    from Addon import Addon

    addon = Addon("RCDeformation", os.environ["RCD_URL"], Addon.Status.NOT_INSTALLED, "main")
    (_install_in_0_20 if FreeCAD.Version()[:2] == ["0", "20"] else _install_in_1)(addon)
    needs = Addon.Dependencies()
    addon.walk_dependency_tree({}, needs)
    metadata = FreeCAD.Metadata(os.path.join(FreeCAD.getUserAppDataDir(), "Mod", "RCDeformation", "package.xml"))
    (workbench,) = metadata.Content["workbench"]
    return {
        "is_workbench": addon.contains_workbench(),
        "required": sorted(needs.python_requires if hasattr(needs, "python_requires") else needs.python_required),
        "optional": sorted(needs.python_optional),
        "version": metadata.Version,
        "files": [metadata.Icon, workbench.Icon, metadata.License[0]["file"]],
    }


def check():
    import RCDeformation

    job = Path(RCDeformation.__file__).parent / "resources" / "examples" / "column.job.json"
    results = RCDeformation.check(json.loads(job.read_text(encoding="utf-8")))
    statuses = [member["status"] for member in results["members"]]
    return {"file": RCDeformation.__file__, "version": RCDeformation.__version__, "statuses": statuses}


try:
    answer = {"install": install, "check": check}[os.environ["RCD_STEP"]]()
    Path("answer.json").write_text(json.dumps(answer), encoding="ascii")
except BaseException:
    os.write(2, traceback.format_exc().encode())
    os._exit(1)
os._exit(0)
