from paronym.checking.memory import TextCache


def test_what_is_asked_for_stays_and_the_rest_goes():
    cache = TextCache()
    cache.put("kept", 1)
    cache.put("dropped", 2)
    for number in range(1000):
        cache.put(str(number) * 500, number)
        assert cache.get("kept") == 1
    assert cache.get("dropped") is None


def test_a_whole_document_fits_once_room_is_made():
    cache, texts = TextCache(), [f"{number:1000}" for number in range(1000)]
    cache.make_room(sum(map(len, texts)))
    for text in texts:
        cache.put(text, text)
    assert all(cache.get(text) for text in texts * 2)
