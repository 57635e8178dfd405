import sys

from ocrfix.cli import main

sys.exit(main())
