from tests.gui.harness import HERE, launch, require_pass


def test_a_joint_survives_a_save_without_the_addon(tmp_path):
    for name, with_addon in (("test_make", True), ("test_save_without_it", False), ("test_reopen", True)):
        require_pass(name, *launch(HERE / "joint_without_addon.py", tmp_path, with_addon, [name]))
