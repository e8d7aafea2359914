"""API keys, and what has been drawn with them. A drawn row never changes, so its token grades alike."""

from django.conf import settings
from django.db import models


class ApiKey(models.Model):
    name = models.CharField(max_length=80)
    # SHA-256. A key is 256 random bits, so unlike a password it needs no slow hash.
    digest = models.CharField(max_length=64, unique=True)
    per_minute = models.PositiveIntegerField()
    # The points spent in the minute that ends at this Unix time.
    used = models.PositiveBigIntegerField(default=0)
    minute_ends = models.BigIntegerField(default=0)
    # The instructor whose uploaded questions it may draw.
    owner = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, null=True, related_name="+")
    created_at = models.DateTimeField(auto_now_add=True)
    revoked_at = models.DateTimeField(null=True)


class DrawnPaper(models.Model):
    token = models.CharField(max_length=40, primary_key=True)
    key = models.ForeignKey(ApiKey, models.CASCADE)
    title = models.TextField()
    minutes = models.PositiveIntegerField(null=True)
    created_at = models.DateTimeField(auto_now_add=True)


class DrawnVariant(models.Model):
    token = models.CharField(max_length=40, primary_key=True)
    key = models.ForeignKey(ApiKey, models.CASCADE)
    # JSON: the variant and its marking scheme.
    record = models.TextField()
    paper = models.ForeignKey(DrawnPaper, models.CASCADE, null=True, related_name="questions")
    number = models.PositiveIntegerField(default=0)
    section = models.TextField(default="")
    created_at = models.DateTimeField(auto_now_add=True)
