import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="ApiKey",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("name", models.CharField(max_length=80)),
                ("digest", models.CharField(max_length=64, unique=True)),
                ("per_minute", models.PositiveIntegerField()),
                ("used", models.PositiveBigIntegerField(default=0)),
                ("minute_ends", models.BigIntegerField(default=0)),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                ("revoked_at", models.DateTimeField(null=True)),
                (
                    "owner",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="DrawnPaper",
            fields=[
                ("token", models.CharField(max_length=40, primary_key=True, serialize=False)),
                ("title", models.TextField()),
                ("minutes", models.PositiveIntegerField(null=True)),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                ("key", models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, to="api.apikey")),
            ],
        ),
        migrations.CreateModel(
            name="DrawnVariant",
            fields=[
                ("token", models.CharField(max_length=40, primary_key=True, serialize=False)),
                ("record", models.TextField()),
                ("number", models.PositiveIntegerField(default=0)),
                ("section", models.TextField(default="")),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                ("key", models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, to="api.apikey")),
                (
                    "paper",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="questions",
                        to="api.drawnpaper",
                    ),
                ),
            ],
        ),
    ]
