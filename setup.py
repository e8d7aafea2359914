"""What pyproject.toml cannot say: to find packages in three folders, and to build from nothing."""

import shutil

from setuptools import find_namespace_packages, find_packages, setup
from setuptools.command.build_py import build_py


class FreshBuild(build_py):
    """Otherwise a question that was renamed or withdrawn lingers in build/, and is installed again."""

    def run(self):
        shutil.rmtree(f"{self.build_lib}/gatesmith", ignore_errors=True)
        super().run()


data = find_namespace_packages(include=["question_bank*", "templates*"], exclude=["*.__pycache__"])
setup(
    packages=[*find_packages("engine"), *(f"gatesmith.{name}" for name in data)],
    cmdclass={"build_py": FreshBuild},
)
