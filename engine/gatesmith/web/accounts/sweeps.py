from gatesmith.web.accounts.sessions import SessionStore
from gatesmith.web.core.sweeps import every

every(seconds=3600)(SessionStore.clear_expired)
