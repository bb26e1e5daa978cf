"""A Spark made of Maven's jars, whose processes listen only on loopback."""
import contextlib
import os
import re
import signal
import subprocess
import sys
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
LOOPBACK = "127.0.0.1"
QUICK_START = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"
SETTINGS = {
    "spark.ui.enabled": "false",
    "spark.master.rest.enabled": "false",
    "spark.driver.host": LOOPBACK,
    "spark.driver.bindAddress": LOOPBACK,
    "spark.driver.extraJavaOptions": QUICK_START,
    "spark.executor.extraJavaOptions": QUICK_START,
}


def built_jar():
    """target/graft-spark.jar, built anew if it is older than the source."""
    jar = ROOT / "target/graft-spark.jar"
    sources = [ROOT / "pom.xml", *(ROOT / "src/main").rglob("*"), *(ROOT / "src/spark").rglob("*")]
    if not jar.exists() or any(source.stat().st_mtime > jar.stat().st_mtime for source in sources):
        subprocess.run(["mvn", "-B", "-q", "-Dmaven.test.skip", "package"], cwd=ROOT, check=True)
    return jar


class Spark:
    def __init__(self, home):
        self.home = home
        version = re.search("<spark.version>(.*?)<", (ROOT / "pom.xml").read_text())[1]
        subprocess.run(["mvn", "-B", "-q", "-f", ROOT / ".ci/spark/pom.xml", f"-Dspark.version={version}",
                        "org.apache.maven.plugins:maven-dependency-plugin:3.11.0:copy-dependencies",
                        f"-DoutputDirectory={home / 'jars'}"], check=True)
        (home / "conf").mkdir()
        (home / "conf/spark-defaults.conf").write_text("".join(f"{k} {v}\n" for k, v in SETTINGS.items()))
        self.environment = {**os.environ, "SPARK_HOME": str(home), "SPARK_SCALA_VERSION": "2.13", "LC_ALL": "C.UTF-8",
                            "SPARK_LOCAL_IP": LOOPBACK, "SPARK_LOCAL_HOSTNAME": LOOPBACK,
                            "SPARK_LOCAL_DIRS": str(home / "local"), "SPARK_DAEMON_JAVA_OPTS": QUICK_START}
        self.logs = 0

    def command(self, main, *arguments):
        """The command that Spark's bin/spark-class would run."""
        launcher = ["java", *QUICK_START.split(), "-cp", f"{self.home}/jars/*", "org.apache.spark.launcher.Main"]
        built = subprocess.run([*launcher, f"org.apache.spark.deploy.{main}", *map(str, arguments)],
                               env=self.environment, stdout=subprocess.PIPE, encoding="utf-8", check=True).stdout
        return built.removeprefix("\0\n").split("\0")[:-1]

    @contextlib.contextmanager
    def start(self, main, *arguments):
        """Kills the process with its children afterwards."""
        self.logs += 1
        log = self.home / f"{self.logs}.log"
        with log.open("w") as errors:
            process = subprocess.Popen(self.command(main, *arguments), env=self.environment, encoding="utf-8",
                                       stdout=subprocess.PIPE, stderr=errors, preexec_fn=os.setpgrp)
        try:
            yield Running(process, log)
        finally:
            with contextlib.suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)
            process.wait()

    @contextlib.contextmanager
    def cluster(self):
        """Gives the address of a master, and its two workers."""
        own = ["--host", LOOPBACK, "--port", 0, "--webui-port", 0]
        with contextlib.ExitStack() as stack:
            address = stack.enter_context(self.start("master.Master", *own)).wait_for(r"master at (spark://\S+)\s")[1]
            workers = [stack.enter_context(self.start("worker.Worker", *own, "--cores", 1, "--memory", "2g",
                                                      "--work-dir", self.home / f"worker-{i}", address))
                       for i in range(2)]
            for worker in workers:
                worker.wait_for("Successfully registered")
            yield address, workers


class Running:
    def __init__(self, process, log):
        self.process = process
        self.log = log

    def fail(self, why):
        sys.exit(f"{self.log.read_text()[-4000:]}\n{why}")

    def wait_for(self, pattern):
        deadline = time.monotonic() + 300
        while not (found := re.search(pattern, self.log.read_text())):
            if self.process.poll() is not None or time.monotonic() > deadline:
                self.fail(f"this log never said: {pattern}")
            time.sleep(0.05)
        return found

    def children(self):
        threads = Path(f"/proc/{self.process.pid}/task")
        return [int(pid) for listing in threads.glob("*/children") for pid in listing.read_text().split()]
