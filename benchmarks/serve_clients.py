"""The browsers of serve_load.py. They share the server's cores, so they speak bare HTTP/1.1."""

import asyncio
import json
import random
import re
import time
from collections import Counter
from urllib.parse import urlencode

CSRF_TOKEN = "b" * 32
TIMEOUT = 30
TRIES = 5
# What a browser with an empty cache fetches beyond the files that the pages name.
INDIRECT_FILES = [
    *(f"/static/web/exams/{name}.js" for name in ("outbox", "sheet", "calculator", "calculator-panel")),
    *(f"/static/katex/fonts/KaTeX_{name}.woff2" for name in ("Main-Regular", "Math-Italic")),
]


class Browser:
    """One keep-alive connection. When it breaks, the next port is tried, as a load balancer would."""

    def __init__(self, ports, session=""):
        self.ports, self.at, self.streams = ports, random.randrange(len(ports)), None
        self.retries = 0
        self.headers = (
            f"Host: 127.0.0.1\r\nCookie: gatesmith_session={session}; gatesmith_csrf={CSRF_TOKEN}\r\n"
            f"X-CSRFToken: {CSRF_TOKEN}\r\nAccept-Encoding: gzip\r\n"
        )

    async def request(self, path, body=None, kind="application/json"):
        """The status, the headers and the body."""
        head = f"{'GET' if body is None else 'POST'} {path} HTTP/1.1\r\n{self.headers}"
        if body is not None:
            head += f"Content-Type: {kind}\r\nContent-Length: {len(body)}\r\n"
        for _ in range(TRIES):
            try:
                async with asyncio.timeout(TIMEOUT):
                    return await self._exchange(f"{head}\r\n{body or ''}".encode())
            except (OSError, asyncio.IncompleteReadError):
                self.close()
                self.at, self.retries = (self.at + 1) % len(self.ports), self.retries + 1
        raise ConnectionError(f"{path} got no answer in {TRIES} tries.")

    async def expect(self, status, path, body=None):
        got, head, content = await self.request(path, body)
        if got != status:
            raise ConnectionError(f"{path} gave {got}.")
        return head, content

    async def _exchange(self, message):
        if self.streams and self.streams[0].at_eof():
            self.close()
        self.streams = self.streams or await asyncio.open_connection("127.0.0.1", self.ports[self.at])
        reader, writer = self.streams
        writer.write(message)
        head = (await reader.readuntil(b"\r\n\r\n")).decode().lower()
        if length := re.search(r"content-length: (\d+)", head):
            return int(head[9:12]), head, await reader.readexactly(int(length[1]))
        content = b""
        while size := int(await reader.readline(), 16):
            content += (await reader.readexactly(size + 2))[:-2]
        await reader.readline()
        return int(head[9:12]), head, content

    def close(self):
        if self.streams:
            self.streams[1].close()
        self.streams = None


class Candidate(Browser):
    """`acknowledged` is what the screen would show as saved. `saves` are (when due, seconds taken)."""

    def __init__(self, ports, session, labels):
        super().__init__(ports, session)
        self.labels, self.acknowledged, self.saves, self.stamp = labels, {}, [], 0

    async def start(self, code, with_files=True):
        began, lobby = time.monotonic(), f"/exams/join/{code}/"
        await self.expect(200, lobby)
        head, _ = await self.expect(302, lobby, "")
        self.path = re.search(r"location: (\S+)", head)[1]
        self.attempt = int(self.path.split("/")[-2])
        _, page = await self.expect(200, self.path)
        if with_files:
            for file in [*re.findall(r'"(/static/[^"]+)"', page.decode()), *INDIRECT_FILES]:
                await self.expect(200, file)
        await self.expect(200, f"{self.path}paper")
        self.started_at = time.monotonic()
        self.start_seconds = self.started_at - began

    async def save(self, submit=False):
        self.stamp = max(self.stamp + 1, int(time.time() * 1000))
        entry = {"label": random.choice(self.labels), "response": random.choice("ABCD"), "stamp": self.stamp}
        body = json.dumps({"entries": [entry], "submit": submit})
        _, content = await self.expect(200, f"{self.path}save", body)
        for stored in json.loads(content)["stored"]:
            if stored["stamp"] != self.stamp:
                raise ConnectionError("A save was not stored.")
            self.acknowledged[stored["label"]] = stored["response"]

    async def sit(self, code, start_at, submit_at, interval):
        """Each save is timed from when it was due, so a stall counts against those that it holds up."""
        await until(start_at)
        await self.start(code)
        due = time.monotonic() + interval * random.random()
        while due < submit_at:
            await until(due)
            await self.save()
            self.saves.append((due, time.monotonic() - due))
            due += interval
        await until(submit_at)
        await self.save(submit=True)
        await self.expect(200, f"{self.path}review/")
        self.submit_seconds = time.monotonic() - submit_at
        self.close()


async def until(moment):
    await asyncio.sleep(max(0, moment - time.monotonic()))


async def rush(ports, rolls, password, start_at, stop_at):
    """All sign in at once, and try again as the busy page does. Counts the statuses."""
    statuses = Counter()

    async def sign_in(roll):
        browser, form = Browser(ports), urlencode({"roll": roll, "password": password})
        while time.monotonic() < stop_at:
            status, _, _ = await browser.request(
                "/accounts/sign-in/", form, "application/x-www-form-urlencoded"
            )
            statuses[status] += 1
            if status != 503:
                break
            await until(min(stop_at, time.monotonic() + random.uniform(2, 8)))
        browser.close()

    await until(start_at)
    await asyncio.gather(*map(sign_in, rolls), return_exceptions=True)
    return statuses


async def rate(actions, seconds):
    """Requests a second, with each action repeated as fast as it is answered."""
    await asyncio.gather(*(action() for action in actions))
    began = time.monotonic()

    async def repeat(action):
        count = 0
        while time.monotonic() < began + seconds:
            await action()
            count += 1
        return count

    return sum(await asyncio.gather(*map(repeat, actions))) / (time.monotonic() - began)
