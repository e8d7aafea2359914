from datetime import timedelta

from django.utils import timezone

from gatesmith.web.core.sweeps import every
from gatesmith.web.lti import delivery
from gatesmith.web.lti.models import Launch


@every(seconds=2)
def send_grades() -> None:
    delivery.send_due()


@every(seconds=3600)
def drop_used_nonces() -> None:
    """Their logins expired long ago, so they are refused without them."""
    Launch.objects.filter(received_at__lt=timezone.now() - timedelta(days=1)).delete()
