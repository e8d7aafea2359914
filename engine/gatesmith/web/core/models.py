from django.db import models


class Secret(models.Model):
    name = models.CharField(primary_key=True, max_length=100)
    value = models.TextField()


class RateCounter(models.Model):
    """`key` is a hash, and `ends` is when its window does, in seconds since the epoch."""

    key = models.CharField(primary_key=True, max_length=64)
    ends = models.BigIntegerField(db_index=True)
    used = models.BigIntegerField()
