"""Headless Chromium, driven through its DevTools protocol on a pair of pipes."""
import base64
import io
import json
import os
import select
import subprocess
import tempfile
import time

from PIL import Image

PATIENCE = float(os.environ.get("FLATDG_PATIENCE", 90))
DESKTOP, PHONE, SIDEWAYS = (1280, 800), (390, 844), (844, 340)

# The pages are our own, and root has no sandbox. No name resolves, so Chromium's own services reach nothing either.
FLAGS = ["--headless", "--remote-debugging-pipe", "--no-sandbox", "--no-first-run", "--disable-background-networking",
         "--disable-component-update", "--disable-dev-shm-usage", "--host-resolver-rules=MAP * ~NOTFOUND",
         "--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--disable-gpu-compositing", "--hide-scrollbars",
         "--force-color-profile=srgb", "--disable-lcd-text"]


class Browser:
    def __init__(self):
        self.profile = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
        # It reads commands from descriptor 3 and answers on 4.
        self.process = subprocess.Popen(
            ["sh", "-c", 'exec chromium "$@" 3<&0 4>&1 </dev/null >/dev/null', "sh", *FLAGS,
             f"--user-data-dir={self.profile.name}"],
            stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, bufsize=0,
            env={**os.environ, "HOME": self.profile.name, "XDG_CONFIG_HOME": self.profile.name, "G_DEBUG": ""})
        self.unread, self.count, self.events = b"", 0, []

    def close(self):
        self.call("Browser.close")
        self.process.wait(PATIENCE)
        self.profile.cleanup()

    def receive(self):
        while b"\0" not in self.unread:
            is_ready = select.select([self.process.stdout], [], [], PATIENCE)[0]
            more = self.process.stdout.read(1 << 20) if is_ready else b""
            if not more:
                raise RuntimeError("Chromium has ended, or does not answer.")
            self.unread += more
        message, self.unread = self.unread.split(b"\0", 1)
        return json.loads(message)

    def call(self, method, session=None, **params):
        self.count += 1
        command = {"id": self.count, "method": method, "params": params, **({"sessionId": session} if session else {})}
        self.process.stdin.write(json.dumps(command).encode() + b"\0")
        while (message := self.receive()).get("id") != self.count:
            self.events.append(message)
        if "error" in message:
            raise RuntimeError(f"{method}: {message['error']}")
        return message["result"]


class Tab:
    def __init__(self, browser):
        self.browser = browser
        self.target = browser.call("Target.createTarget", url="about:blank")["targetId"]
        self.session = browser.call("Target.attachToTarget", targetId=self.target, flatten=True)["sessionId"]
        for domain in "Page", "Runtime", "Network", "Log":
            self.call(f"{domain}.enable")
        self.call("Emulation.setFocusEmulationEnabled", enabled=True)

    def close(self):
        self.browser.call("Target.closeTarget", targetId=self.target)

    def call(self, method, **params):
        return self.browser.call(method, self.session, **params)

    def events(self, method):
        return [event["params"] for event in self.browser.events
                if event.get("sessionId") == self.session and event.get("method") == method]

    def set_screen(self, size=DESKTOP, scale=1, dark=False):
        self.call("Emulation.setDeviceMetricsOverride", width=size[0], height=size[1], deviceScaleFactor=scale,
                  mobile=size != DESKTOP)
        self.call("Emulation.setTouchEmulationEnabled", enabled=size != DESKTOP, maxTouchPoints=2)
        self.call("Emulation.setEmulatedMedia",
                  features=[{"name": "prefers-color-scheme", "value": "dark" if dark else "light"}])

    def open(self, path):
        before = len(self.events("Page.loadEventFired"))
        self.call("Page.navigate", url=path.as_uri())
        while len(self.events("Page.loadEventFired")) == before:
            self.browser.events.append(self.browser.receive())

    def value(self, expression):
        answer = self.call("Runtime.evaluate", expression=expression, returnByValue=True, awaitPromise=True)
        if "exceptionDetails" in answer:
            raise RuntimeError(f"{expression}: {answer['exceptionDetails']}")
        return answer["result"].get("value")

    def wait(self, condition):
        end = time.monotonic() + PATIENCE
        while not self.value(f"Boolean({condition})"):
            if time.monotonic() > end:
                raise TimeoutError(f"{condition}: {self.complaints()}")
            time.sleep(0.02)

    def settle(self):
        """Until the figure that is shown is live, and has drawn all that was asked for."""
        self.wait("document.querySelector('section.drawn:not([hidden])')")
        self.value("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))")

    def each(self, selector, expression):
        """`expression` of `e`, for each element that matches and is shown."""
        return self.value(f"[...document.querySelectorAll({json.dumps(selector)})]"
                          f".filter(e => e.checkVisibility()).map(e => {expression})")

    def texts(self, selector):
        return self.each(selector, "e.textContent")

    def box(self, selector):
        [box] = self.each(selector, "e.getBoundingClientRect().toJSON()")
        return box

    def place(self, selector, across=0.5, down=0.5):
        box = self.box(selector)
        return box["x"] + across * box["width"], box["y"] + down * box["height"]

    def mouse(self, kind, place, **more):
        self.call("Input.dispatchMouseEvent", type=kind, x=place[0], y=place[1], **more)

    def drag(self, start, *places):
        self.mouse("mousePressed", start, button="left", buttons=1, clickCount=1)
        for place in places:
            self.mouse("mouseMoved", place, button="left", buttons=1)
        self.mouse("mouseReleased", (start, *places)[-1], button="left", clickCount=1)

    def click(self, selector):
        self.drag(self.place(selector))

    def touch(self, *moments):
        """Each moment lists where the fingers are."""
        for index, fingers in enumerate([*moments, []]):
            self.call("Input.dispatchTouchEvent", type="touchStart" if index == 0 else "touchMove" if fingers else "touchEnd",
                      touchPoints=[{"x": x, "y": y, "id": i} for i, (x, y) in enumerate(fingers)])

    def press(self, selector, *keys):
        self.each(selector, "e.focus()")
        for key in keys:
            for kind in "keyDown", "keyUp":
                self.call("Input.dispatchKeyEvent", type=kind, key=key)

    def picture(self, selector=None):
        """Of one element, or else of the screen."""
        answer = self.call("Page.captureScreenshot", optimizeForSpeed=True)
        image = Image.open(io.BytesIO(base64.b64decode(answer["data"]))).convert("RGB")
        if not selector:
            return image
        box, scale = self.box(selector), self.value("devicePixelRatio")
        left, top = round(scale * box["x"]), round(scale * box["y"])
        return image.crop((left, top, left + round(scale * box["width"]), top + round(scale * box["height"])))

    def requests(self):
        return [event["request"]["url"] for event in self.events("Network.requestWillBeSent")
                if not event["request"]["url"].startswith("data:")]

    def complaints(self):
        """Exceptions, errors and warnings, but for the software renderer's remarks on its speed."""
        entries = [event["entry"] for event in self.events("Log.entryAdded")]
        return ([event["exceptionDetails"] for event in self.events("Runtime.exceptionThrown")] +
                [event["args"] for event in self.events("Runtime.consoleAPICalled")] +
                [entry["text"] for entry in entries if entry["level"] != "verbose" and "Performance" not in entry["text"]])
