<?xml version="1.0" encoding="UTF-8"?>
<!-- Added to the user's settings. Their local repository is only read, to save downloads. -->
<settings>
  <profiles>
    <profile>
      <id>kitsmith-it</id>
      <pluginRepositories>
        <pluginRepository>
          <id>already-here</id>
          <url>@localRepositoryUrl@</url>
          <releases>
            <checksumPolicy>ignore</checksumPolicy>
          </releases>
        </pluginRepository>
      </pluginRepositories>
    </profile>
  </profiles>
  <activeProfiles>
    <activeProfile>kitsmith-it</activeProfile>
  </activeProfiles>
</settings>
