import gc


def start() -> None:
    gc.set_threshold(
        1_000_000
    )  # the imports, a compilation and a plan make many small objects, and none of them is garbage
    from ruleengine.cli.main import main

    main()


if __name__ == "__main__":
    start()
