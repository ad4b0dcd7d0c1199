"""A small blocking client for Home Assistant's REST and websocket APIs."""

import asyncio
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from typing import Any
import uuid

import aiohttp
import httpx

from .folder import DOMAIN, Place

TIMEOUT = 60


class ApiError(Exception):
    """Home Assistant refused a request."""


@dataclass(frozen=True)
class Api:
    """One user's access to an instance."""

    url: str
    token: str | None = None

    def request(self, method: str, path: str, **content: Any) -> Any:
        """Make a REST request and return its JSON."""
        response = httpx.request(
            method,
            self.url + path,
            headers={"Authorization": f"Bearer {self.token}"} if self.token else None,
            timeout=TIMEOUT,
            trust_env=False,
            verify=False,  # Plain HTTP on loopback: do not load certificates.
            **content,
        )
        if response.is_error:
            raise ApiError(f"{method} {path}: {response.status_code} {response.text}")
        return response.json()

    def get(self, path: str) -> Any:
        """Read a REST resource."""
        return self.request("GET", path)

    def post(self, path: str, body: Any = None) -> Any:
        """Post JSON."""
        return self.request("POST", path, json=body)

    def command(self, command: str, /, **fields: Any) -> Any:
        """Send one websocket command and return its result."""
        # In a thread, since Playwright keeps an event loop running in this one.
        with ThreadPoolExecutor(1) as pool:
            message = {"id": 1, "type": command, **fields}
            reply = pool.submit(asyncio.run, self._exchange(message)).result()
        if not reply["success"]:
            raise ApiError(f"{command}: {reply['error']}")
        return reply["result"]

    async def _exchange(self, message: dict[str, Any]) -> Any:
        async with (
            asyncio.timeout(TIMEOUT),
            aiohttp.ClientSession() as session,
            session.ws_connect(f"{self.url}/api/websocket", max_msg_size=0) as socket,
        ):
            await socket.receive_json()
            await socket.send_json({"type": "auth", "access_token": self.token})
            if (reply := await socket.receive_json())["type"] != "auth_ok":
                raise ApiError(f"Could not sign in: {reply}")
            await socket.send_json(message)
            while (reply := await socket.receive_json())["type"] != "result":
                pass
            return reply

    def sign_in(self, username: str, password: str) -> Api:
        """Return a client for this user, whose token outlasts a clock set forward."""
        client = {"client_id": f"{self.url}/"}
        flow = self.post(
            "/auth/login_flow",
            {**client, "handler": ["homeassistant", None], "redirect_uri": self.url},
        )
        code = self.post(
            f"/auth/login_flow/{flow['flow_id']}",
            {**client, "username": username, "password": password},
        )["result"]
        grant = {**client, "grant_type": "authorization_code", "code": code}
        token = self.request("POST", "/auth/token", data=grant)["access_token"]
        lasting = Api(self.url, token).command(
            "auth/long_lived_access_token", client_name=uuid.uuid4().hex, lifespan=36500
        )
        return Api(self.url, lasting)

    def action(self, action: str, /, *, response: bool = False, **data: Any) -> Any:
        """Perform an action such as ``sun_almanac.get_events``."""
        domain, service = action.split(".")
        return self.command(
            "call_service",
            domain=domain,
            service=service,
            service_data=data,
            return_response=response,
        ).get("response")

    def flow(self, kind: str, handler: str, *steps: dict[str, Any]) -> Any:
        """Start a ``flow`` or an ``options/flow``, submit steps, return the result."""
        path = f"/api/config/config_entries/{kind}"
        result = self.post(path, {"handler": handler})
        for step in steps:
            result = self.post(f"{path}/{result['flow_id']}", step)
        return result

    def add_place(self, place: Place | None = None) -> str:
        """Add a place, by default the home one, and return its config entry's id."""
        steps: list[dict[str, Any]] = [{"next_step_id": "home"}, {}]
        if place:
            location = {"latitude": place.latitude, "longitude": place.longitude}
            steps = [
                {"next_step_id": "coordinates"},
                {
                    "name": place.name,
                    "location": location,
                    "time_zone": place.time_zone,
                },
            ]
        return str(_created(self.flow("flow", DOMAIN, *steps))["result"]["entry_id"])

    def set_skyline(self, entry_id: str, skyline: str) -> None:
        """Give a place a new skyline, as lines of azimuth and height."""
        options = {"method": "refined", "observer_height": 0, "skyline": skyline}
        _created(self.flow("options/flow", entry_id, options, {}))

    def remove_place(self, entry_id: str) -> None:
        """Remove a place."""
        self.request("DELETE", f"/api/config/config_entries/entry/{entry_id}")

    def device_id(self, entry_id: str) -> str:
        """Return the id of a place's device."""
        return next(
            str(device["id"])
            for device in self.command("config/device_registry/list")
            if entry_id in device["config_entries"] and device["model_id"] == "place"
        )

    def save_dashboard(self, url_path: str, title: str, views: list[Any]) -> None:
        """Create or replace a dashboard. Its path must hold a hyphen."""
        existing = self.command("lovelace/dashboards/list")
        if all(dashboard["url_path"] != url_path for dashboard in existing):
            self.command(
                "lovelace/dashboards/create",
                url_path=url_path,
                title=title,
                icon="mdi:weather-sunset",
            )
        self.command("lovelace/config/save", url_path=url_path, config={"views": views})


def _created(result: Any) -> Any:
    if result["type"] != "create_entry":
        raise ApiError(f"The flow did not finish: {result}")
    return result
