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
ENTRIES = "/api/config/config_entries"
REPAIRS = "/api/repairs/issues/fix"
MAX_CONFIRMATIONS = 3


class ApiError(Exception):
    """Home Assistant refused a request."""


@dataclass(frozen=True)
class Api:
    """One user's access to an instance."""

    url: str
    token: str | None = None

    def download(self, path: str) -> bytes:
        """Return a file that Home Assistant serves."""
        return self._send("GET", path).content

    def request(self, method: str, path: str, **content: Any) -> Any:
        """Make a REST request and return its JSON."""
        return self._send(method, path, **content).json()

    def _send(self, method: str, path: str, **content: Any) -> httpx.Response:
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
        return response

    def get(self, path: str) -> Any:
        """Read a REST resource."""
        return self.request("GET", path)

    def post(self, path: str, body: Any = None) -> Any:
        """Post JSON."""
        return self.request("POST", path, json=body)

    def command(self, command: str, /, **fields: Any) -> Any:
        """Send one websocket command and return its result."""
        return self._ask("result", {"type": command, **fields})

    def first_event(self, subscription: str, /, **fields: Any) -> Any:
        """Subscribe over the websocket and return what comes first."""
        return self._ask("event", {"type": subscription, **fields})

    def _ask(self, wanted: str, message: dict[str, Any]) -> Any:
        # In a thread, since Playwright keeps an event loop running in this one.
        with ThreadPoolExecutor(1) as pool:
            return pool.submit(asyncio.run, self._exchange(wanted, message)).result()

    async def _exchange(self, wanted: str, message: dict[str, Any]) -> Any:
        async with (
            asyncio.timeout(TIMEOUT),
            aiohttp.ClientSession() as session,
            session.ws_connect(f"{self.url}/api/websocket", max_msg_size=0) as socket,
        ):
            await socket.receive_json()
            await socket.send_json({"type": "auth", "access_token": self.token})
            if (reply := await socket.receive_json())["type"] != "auth_ok":
                raise ApiError(f"Could not sign in: {reply}")
            await socket.send_json({"id": 1, **message})
            while "error" not in (reply := await socket.receive_json()):
                if reply["type"] == wanted:
                    return reply[wanted]
            raise ApiError(f"{message['type']}: {reply['error']}")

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

    def flow(
        self, kind: str, handler: Any, *steps: dict[str, Any], **start: Any
    ) -> Any:
        """Take a flow to its end, and return the result.

        The kind is ``flow``, ``options/flow``, ``subentries/flow`` or ``repair``. A
        step that follows those given, such as a confirmation, is accepted as it is.
        """
        path = REPAIRS if kind == "repair" else f"{ENTRIES}/{kind}"
        result = self.post(path, {"handler": handler, **start})
        for step in (*steps, *[None] * MAX_CONFIRMATIONS):
            if result["type"] not in {"form", "menu"} or result.get("errors"):
                break
            result = self.post(f"{path}/{result['flow_id']}", step or _accept(result))
        reason = result.get("reason")
        if result["type"] != "create_entry" and reason != "reconfigure_successful":
            raise ApiError(f"The flow did not finish: {result}")
        return result

    def add_place(self, place: Place | None = None) -> str:
        """Add a place, by default the home one, and return its config entry's id."""
        steps: list[dict[str, Any]] = [{"next_step_id": "home"}]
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
        return str(self.flow("flow", DOMAIN, *steps)["result"]["entry_id"])

    def set_skyline(self, entry_id: str, skyline: str) -> None:
        """Give a place a new skyline, as lines of azimuth and height."""
        options = {"method": "refined", "observer_height": 0, "skyline": skyline}
        self.flow("options/flow", entry_id, options)

    def add_subentry(self, entry_id: str, kind: str, **fields: Any) -> str:
        """Add a subentry, such as a ``window``, to a place. Return its id."""
        self.flow("subentries/flow", [entry_id, kind], fields)
        added = self.command("config_entries/subentries/list", entry_id=entry_id)
        return str(added[-1]["subentry_id"])

    def remove_place(self, entry_id: str) -> None:
        """Remove a place."""
        self.request("DELETE", f"{ENTRIES}/entry/{entry_id}")

    def device_id(self, entry_id: str) -> str:
        """Return the id of a place's device."""
        return next(
            str(device["id"])
            for device in self.command("config/device_registry/list")
            if entry_id in device["config_entries"] and device["model_id"] == "place"
        )

    def put_in_area(self, entity_id: str, name: str) -> None:
        """Move an entity to an area, which is made if it is new."""
        areas = self.command("config/area_registry/list")
        area = next((area for area in areas if area["name"] == name), None)
        area = area or self.command("config/area_registry/create", name=name)
        self.command(
            "config/entity_registry/update",
            entity_id=entity_id,
            area_id=area["area_id"],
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


def _accept(step: dict[str, Any]) -> dict[str, Any]:
    """Return what submits a form unchanged, or takes a menu's first choice."""
    if step["type"] == "menu":
        return {"next_step_id": next(iter(step["menu_options"]))}
    return {}
