from jointsym.cli import main

raise SystemExit(main())
