"""What `gatesmith scan` keeps in a folder, for one printing."""

from django.db import models
from django.utils import timezone

from gatesmith.web.desk.models import Printing, ResponseFile


class Pile(models.Model):
    """Each upload or correction raises `wanted`, and a sweep brings `done` up to it."""

    printing = models.OneToOneField(Printing, models.CASCADE, related_name="pile")
    wanted = models.PositiveIntegerField(default=0)
    done = models.PositiveIntegerField(default=0)
    # Each try has the next number. Another copy of the server may take over once the lease has run out.
    run = models.PositiveIntegerField(default=0)
    tries = models.PositiveIntegerField(default=0)
    leased_until = models.DateTimeField(default=timezone.now)
    pages_to_read = models.PositiveIntegerField(default=0)
    pages_read = models.PositiveIntegerField(default=0)
    # A `scan.ledger.Ledger`, and the list of `scan.flags.Flag` that it last gave, as JSON.
    ledger = models.BinaryField(default=b"{}")
    flags = models.BinaryField(default=b"[]")
    students = models.PositiveIntegerField(default=0)
    notes = models.JSONField(default=list)
    response_file = models.ForeignKey(ResponseFile, models.SET_NULL, null=True, related_name="+")

    @property
    def is_busy(self) -> bool:
        return self.done < self.wanted


class Upload(models.Model):
    """A file that waits to be read, and is then deleted."""

    pile = models.ForeignKey(Pile, models.CASCADE, related_name="uploads")
    name = models.CharField(max_length=200)
    size = models.PositiveBigIntegerField()
    is_whole = models.BooleanField(default=False)
    created_at = models.DateTimeField(default=timezone.now)


class UploadPiece(models.Model):
    """Pieces are small, so that no write holds up students' saves."""

    upload = models.ForeignKey(Upload, models.CASCADE, related_name="pieces")
    content = models.BinaryField()


class Page(models.Model):
    """A `scan.readings.ScannedPage` as JSON, under its id."""

    pile = models.ForeignKey(Pile, models.CASCADE, related_name="pages", db_index=False)
    key = models.CharField(max_length=60)
    problem = models.CharField(max_length=20)
    data = models.BinaryField()

    class Meta:
        constraints = (models.UniqueConstraint(fields=["pile", "key"], name="one_scanned_page_a_key"),)


class Picture(models.Model):
    page = models.ForeignKey(Page, models.CASCADE, related_name="pictures")
    name = models.CharField(max_length=20)
    content = models.BinaryField()
