import { nearestConfig } from '../config/find';
import { absolute } from '../files/paths';
import { isAboutTheBuild, refuseNoInput, type Flags } from './convert-flags';
import { perform } from './perform';

/** `oas-xform` with no input builds the `outputs` of the nearest configuration. */
export async function runBuild(flags: Flags): Promise<void> {
  const found = flags.config ?? nearestConfig();
  if (!found || !isAboutTheBuild(flags)) refuseNoInput(flags);
  const configFile = absolute(found);
  const { buildProject, ROOM_FOR_SOURCES } = await import('../project/build');
  const { strict, jobs } = flags;
  await perform(
    { ...flags, config: configFile },
    {
      place: 'destination',
      inputs: [],
      room: ROOM_FOR_SOURCES,
      work: async ({ delivery, sources }) => ({
        outcomes: await buildProject(configFile, { strict, jobs }, delivery, sources),
        configFile,
      }),
    },
  );
}
