"""A `Subject` that calls its function directly, for tests that are not about the process."""

from striclcs._audit import worker
from striclcs._audit.subject import Subject


class InProcess(Subject):
    def __init__(self, plan, function):
        self._plan, self._function = plan, function

    def start(self):
        pass

    def stop(self):
        pass

    def _exchange(self, arguments):
        return worker._reply(self._function, arguments)
