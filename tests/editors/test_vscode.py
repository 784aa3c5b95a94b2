import json
import re
import tomllib

from playwright.sync_api import expect

from vscode_driver import running_vscode


def test_a_writer_in_vscode(tmp_path, environment):
    project = tmp_path / "project"
    (project / ".vscode").mkdir(parents=True)
    (project / "письмо.md").touch()
    # The folder is not trusted, so this must be passed over for the server on PATH.
    untrusted = {"paronym.path": str(project / "no-such-server")}
    (project / ".vscode" / "settings.json").write_text(json.dumps(untrusted))

    with running_vscode(tmp_path, project, environment) as window:
        window.open("письмо.md")
        expect(window.status.locator(".codicon-check")).to_be_visible()
        window.type("Он одел пальто.")
        expect(window.underlines).to_have_count(1)
        expect(window.status).to_contain_text("Paronym: 1")

        window.press("Home", *["ArrowRight"] * 5)
        expect(window.hover("Meaning")).to_contain_text("надеть")

        window.quick_fix("Replace with «надел»")
        expect(window.text).to_have_text("Он надел пальто.")
        expect(window.underlines).to_have_count(0)

        window.run("Paronym: Restart Server")
        window.press("End", "Enter", "Enter")
        window.type("Началась предвыборная компания.")
        expect(window.underlines).to_have_count(1)
        window.press(*["ArrowLeft"] * 3)
        window.quick_fix("Accept «предвыборная компания» in this project")
        expect(window.underlines).to_have_count(0)
        settings = tomllib.loads((project / "paronym.toml").read_text("utf-8"))
        assert settings["accept"] == ["предвыборная компания"]

        window.run("Paronym: Open Project Dictionary")
        expect(window.text).to_contain_text(re.compile(r"accept\s=\s\[.предвыборная"))
        window.press("Control+Home")
        window.type("acept = 1\n")
        expect(window.underlines).to_have_count(1)
