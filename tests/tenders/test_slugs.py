from cctv_comply.tenders.folder import slugs


def test_a_slug_holds_only_what_the_file_system_can_encode(monkeypatch):
    assert slugs(["視訊 Video"]) == {"視訊 Video": "視訊-video"}
    monkeypatch.setattr("sys.getfilesystemencoding", lambda: "ascii")
    assert slugs(["視訊 Video"]) == {"視訊 Video": "video"}
