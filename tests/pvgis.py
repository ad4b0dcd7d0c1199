"""A stand-in for PVGIS on loopback. No test contacts the service itself.

For a real Home Assistant::

    with Pvgis() as pvgis, Instance(config, web=pvgis.url) as hass:
"""

from contextlib import suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
import json
from math import cos, radians
from threading import Event, Thread
from urllib.parse import parse_qsl, urlsplit


def valley(azimuth):
    """Return a made-up ridge's height, by compass: highest in the southeast."""
    turn = radians(azimuth - 135)
    return round(8 + 4 * cos(turn) + 3 * cos(2 * turn) + cos(7 * turn), 1)


def profile(latitude, longitude):
    """Return the valley as PVGIS would: 49 points, with azimuth 0 in the south."""
    points = [{"A": 7.5 * i - 180, "H_hor": valley(7.5 * i)} for i in range(49)]
    location = {"latitude": float(latitude), "longitude": float(longitude)}
    return json.dumps(
        {"inputs": {"location": location}, "outputs": {"horizon_profile": points}}
    )


class Pvgis(ThreadingHTTPServer):
    """Answers with the valley, or with `reply`, whenever `answering` is set."""

    daemon_threads = False

    def __init__(self):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.url = f"http://127.0.0.1:{self.server_port}"
        self.requests = []
        self.reply = None  # Or a status and a body.
        self.asked, self.answering = Event(), Event()
        self.answering.set()
        self._thread = Thread(target=self.serve_forever, args=(0.01,))

    def __enter__(self):
        self._thread.start()
        return self

    def __exit__(self, *_):
        self.answering.set()
        self.shutdown()
        self._thread.join()
        self.server_close()


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        address = urlsplit(self.path)
        if not address.path.endswith("/api/v5_3/printhorizon"):
            self.send_error(404)
            return
        query = dict(parse_qsl(address.query))
        self.server.requests.append(query)
        self.server.asked.set()
        self.server.answering.wait()
        status, body = self.server.reply or (200, profile(query["lat"], query["lon"]))
        with suppress(ConnectionError):  # The client may have given up.
            self.send_response(status)
            self.send_header("Location", self.path)  # For a redirection.
            self.end_headers()
            self.wfile.write(body.encode())

    def log_message(self, *_):
        pass
